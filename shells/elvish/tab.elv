use path
use re
use str

fn __ID___paths {|kind current|
  var prefix = (re:find '^(-[^=]*=)?' $current)[text]
  edit:complete-filename $current[(count $prefix)..] | each {|file|
    if (path:is-dir &follow-symlink $file[stem]) {
      edit:complex-candidate $prefix$file[stem] &display=$file[stem]
    } elif (eq $kind files) {
      edit:complex-candidate $prefix$file[stem] &display=$file[stem] &code-suffix=' '
    }
  }
}

set edit:completion:arg-completer[__COMMAND__] = {|_ @words|
  __ID___candidates $@words | each {|line|
    var name description = (str:split &max=2 "\t" $line)
    if (eq $name '') {
      try { __ID___paths $description $words[-1] } catch { }
    } else {
      edit:complex-candidate $name &code-suffix=' ' &display=(str:trim-space (printf '%-20s  %s' $name $description))
    }
  }
}
