#compdef rant
# Completes rant's options and targets. In ~/.zshrc, after compinit: eval "$(rant --completions zsh)"
_rant() {
    local -a lines candidates
    local line
    lines=(${(f)"$(command rant --complete -- "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
    if [[ $lines == :files ]]; then
        _files
        return
    fi
    for line in $lines; do
        line=${${line//:/\\:}%$'\t'}
        candidates+=("${line/$'\t'/:}")
    done
    _describe rant candidates
}
if [[ $funcstack[1] == _rant ]]; then _rant "$@"; else compdef _rant rant; fi
