#!/usr/bin/env bash
# Finds what the build and the tests need, and installs what is missing. Sourced by the other scripts.

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1

say() { printf 'brandsafe: %s\n' "$*" >&2; }

# The SDK's tools end before profile-guided recompiling pays, and a thread that spins takes a core from another.
sdk() { DOTNET_TieredPGO=0 DOTNET_GCgen0size=8000000 DOTNET_ThreadPool_UnfairSemaphoreSpinLimit=0 dotnet "$@"; }

has() { command -v "$1" >/dev/null; }

has_header() { [[ -e /usr/include/$1 || -e /usr/local/include/$1 ]]; }

has_postgres() { compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || has initdb || [[ -n ${BRANDSAFE_DATABASE:-} ]]; }

# install_packages DEBIAN_PACKAGE...
install_packages() {
    (($#)) || return 0
    local as_root=()
    if ((EUID != 0)); then
        # sudo may ask for a password only where someone can type it.
        if has sudo && { sudo -n true 2>/dev/null || [[ -t 0 ]]; }; then as_root=(sudo); else as_root=(false); fi
    fi
    if has apt-get && [[ ${as_root[0]:-} != false ]]; then
        say "installing missing packages: $*"
        "${as_root[@]}" apt-get update -qq >&2 </dev/null || true
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2 </dev/null && return 0
    fi
    say "some packages are missing and could not be installed. On Debian or Ubuntu, run:"
    say "    sudo apt-get install $*"
    exit 1
}

require_dotnet() {
    PATH=$PATH:$HOME/.dotnet
    has dotnet && dotnet --list-sdks | grep -q '^10\.' && return 0
    if has apt-cache && apt-cache show dotnet-sdk-10.0 &>/dev/null; then
        install_packages dotnet-sdk-10.0
    else
        say "the .NET 10 SDK is missing. Install it from https://dotnet.microsoft.com/download and run this again."
        exit 1
    fi
}

require_build_tools() {
    local missing=()
    has g++ || missing+=(g++)
    has make || missing+=(make)
    has cmake || missing+=(cmake)
    has npm || missing+=(nodejs npm)
    has_header xapian.h || missing+=(libxapian-dev)
    has_header cld2/public/compact_lang_det.h || missing+=(libcld2-dev)
    has_postgres || missing+=(postgresql)
    install_packages "${missing[@]}"
    require_dotnet
}

# require_node_modules FOLDER
require_node_modules() {
    [[ $1/node_modules/.package-lock.json -nt $1/package-lock.json ]] || npm ci --prefix "$1" --silent >&2
}

require_test_tools() {
    local missing=() tool
    has xz || missing+=(xz-utils)
    for tool in ffmpeg chromium curl zsh fish; do
        has "$tool" || missing+=("$tool")
    done
    install_packages "${missing[@]}"
    require_node_modules tests/clients
}

require_linters() {
    local missing=() tool
    for tool in clang-tidy clang-format shellcheck; do
        has "$tool" || missing+=("$tool")
    done
    for tool in flake8 mypy; do
        /usr/bin/python3 -c "import $tool" 2>/dev/null || missing+=("python3-$tool")
    done
    install_packages "${missing[@]}"
}
