function __ID__
    set -l typed (commandline --current-token --cut-at-cursor)
    set -l current (string unescape -- "$typed")
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    for line in (__ID___candidates $words[2..] "$current")
        # For a command that it does not know, fish completes file names.
        switch $line
            case \tfiles
                complete --do-complete "__ID___files $typed"
            case \tfolders
                complete --do-complete "__ID___files $typed" | string match --regex '^[^\t]*/(?=\t|$)'
            case '*'
                printf '%s\n' $line
        end
    end
end

complete --command __COMMAND__ --erase
complete --command __COMMAND__ --no-files --keep-order --arguments '(__ID__)'
