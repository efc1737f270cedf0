# Sourced by the scripts. As root on Debian or Ubuntu it installs missing system packages; elsewhere it names them.

install_packages() {
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing $*" >&2
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"; } </dev/null >&2
  else
    echo "Penumbra needs these packages (as Debian names them): $*" >&2
    echo "Install them, for example with: sudo apt-get install $*" >&2
    exit 2
  fi
}

# need COMMAND PACKAGE...
need() {
  command -v "$1" >/dev/null || install_packages "${@:2}"
}

need_build_tools() {
  local bin=${JAVA_HOME:+$JAVA_HOME/bin/} version
  need "${bin}javac" default-jdk
  version=$("${bin}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  if [ "${version:-0}" -lt 17 ]; then
    echo "Penumbra needs a JDK 17 or later (package openjdk-17-jdk); set JAVA_HOME to one." >&2
    exit 2
  fi
  need mvn maven
}

need_desktop() {
  if [ "$(uname)" = Linux ] && ! PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep 'libgtk-3\.so' >/dev/null; then
    install_packages libgtk-3-0 fonts-dejavu-core adwaita-icon-theme librsvg2-common
  fi
}

need_virtual_display() {
  if [ "$(uname)" = Linux ]; then
    local missing=() pair
    for pair in xvfb-run:xvfb xauth:xauth openbox:openbox xdotool:xdotool; do
      command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
    done
    [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}" fonts-dejavu-core fonts-liberation
  fi
}
