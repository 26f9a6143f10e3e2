function __ID___candidates
    command helpv __complete $argv 2>/dev/null
end
