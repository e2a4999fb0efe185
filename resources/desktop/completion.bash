# Commands and options come from --help, so they are those of the installed program.
_diorama() {
    local word=${COMP_WORDS[COMP_CWORD]} choices
    if [[ $word == -* ]]; then
        choices=$("$1" "${COMP_WORDS[1]}" --help | sed -nE 's/^  (-., )?(--[a-z]+).*/\2/p')
    elif ((COMP_CWORD == 1)); then
        choices=$("$1" --help | sed -nE 's/^  diorama ([a-z]+).*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word"; [[ $word == -* ]] || compgen -f -- "$word")
}
complete -o filenames -F _diorama diorama
