#compdef diorama
# Commands and options come from --help, so they are those of the installed program.
if [[ $PREFIX == -* ]]; then
    compadd -- ${(f)"$($words[1] $words[2] --help | sed -nE 's/^  (-., )?(--[a-z]+).*/\2/p')"}
    return
fi
((CURRENT == 2)) && compadd -- ${(f)"$($words[1] --help | sed -nE 's/^  diorama ([a-z]+).*/\1/p')"}
_files
