# Completes rant's options and targets. Save it as ~/.config/fish/completions/rant.fish
function __rant_complete
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    set -e words[1]
    set -l candidates (command rant --complete -- $words "$current" 2>/dev/null)
    if test "$candidates" = :files
        __fish_complete_path "$current"
    else
        string join \n -- $candidates
    end
end
complete -c rant -f -a '(__rant_complete)'
