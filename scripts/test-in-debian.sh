#!/usr/bin/env bash
# Runs the tests on the QGIS of another Debian release, in a tree that is built once (2.5 GB):
#     test-in-debian.sh RELEASE [ARGUMENTS FOR PYTEST]
# Needs root. The tree is /var/tmp/stomnat-RELEASE, unless STOMNAT_TREES names another folder.
set -euo pipefail
cd "$(dirname "$0")/.."
release=${1:?name a Debian release, such as trixie}
shift
root=${STOMNAT_TREES:-/var/tmp}/stomnat-$release

if [[ ! -e $root/.bootstrapped ]]; then
    apt-get update -qq || true
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq debootstrap debian-archive-keyring
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    # An older debootstrap has not heard of the release, but sid's recipe serves them all.
    debootstrap --variant=minbase --include=ca-certificates "$release" "$root" "$mirror" sid |
        sed '/^I: /d'
    touch "$root/.bootstrapped"
fi

# The tree reaches the package registries the way its host does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [[ ! -e $file ]] || cp -L --remove-destination "$file" "$root$file"
done

# Copies and a private mount namespace, so that nothing stays mounted in the tree.
work=$(mktemp -d "$root/tmp/stomnat.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir "$work/stomnat"
git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -cf - | tar -C "$work/stomnat" -xf -
if [[ -d ../shared/data ]]; then
    mkdir "$work/shared"
    cp -rL ../shared/data "$work/shared/"
fi

# shellcheck disable=SC2016
inside='cd "$0" && bash scripts/setup.sh /opt/venv && /opt/venv/bin/python -m pytest "$@"'
# shellcheck disable=SC2016
unshare --mount bash -c \
    'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && exec chroot "$0" "$@"' \
    "$root" env PATH=/usr/sbin:/usr/bin HOME=/root TMPDIR=/tmp LANG=C.UTF-8 \
    QT_QPA_PLATFORM=offscreen bash -c "$inside" "${work#"$root"}/stomnat" "$@"
