# Completes rant's options and targets. In ~/.bashrc: eval "$(rant --completions bash)"
_rant() {
    local -a words
    local line=${COMP_LINE:0:COMP_POINT} candidate
    # Not COMP_WORDS, which also breaks at the `:` and `=` inside a word.
    # shellcheck disable=SC2162
    read -a words <<<"$line"
    [[ $line == *[^\\][[:space:]] ]] && words+=("")
    local word=${words[${#words[@]}-1]}
    local kept=${word%"${word##*[:=]}"}
    COMPREPLY=()
    while IFS=$'\t' read -r candidate _; do
        case $candidate in
            :files) compopt -o default 2>/dev/null ;;
            ?*) COMPREPLY+=("$(printf %q "${candidate#"$kept"}")") ;;
        esac
    done < <(command rant --complete -- "${words[@]:1}" 2>/dev/null)
}
complete -F _rant rant
