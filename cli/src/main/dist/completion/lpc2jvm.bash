# Completion for bash and zsh. Source this file from your shell's start-up file.
source <("$(dirname "${BASH_SOURCE[0]:-$0}")/../bin/lpc2jvm" completion)
