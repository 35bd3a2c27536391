# shellcheck shell=bash
# A PostgreSQL and a Redis of this run's own, on loopback, stopped when the shell ends.

free_port() { python -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'; }

install_packages() {
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# PostgreSQL refuses to run as root.
as_database_owner() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }

start_services() {
    if ! compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || ! command -v redis-server >/dev/null; then
        install_packages postgresql redis-server
    fi
    postgresql_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
    services_dir=$(mktemp -d /tmp/typemark-services.XXXXXX)
    [ "$(id -u)" != 0 ] || chown postgres "$services_dir"
    trap stop_services EXIT

    local port
    port=$(free_port)
    as_database_owner "$postgresql_bin/initdb" -D "$services_dir/data" -U typemark -A trust -E UTF8 --locale=C.UTF-8 >/dev/null
    as_database_owner "$postgresql_bin/pg_ctl" -D "$services_dir/data" -l "$services_dir/log" -w \
        -o "-p $port -h 127.0.0.1 -k $services_dir -c fsync=off" start >/dev/null
    export DATABASE_URL=postgres://typemark@127.0.0.1:$port/postgres

    port=$(free_port)
    redis-server --bind 127.0.0.1 --port "$port" --save "" --dir "$services_dir" >/dev/null &
    redis_pid=$!
    export CELERY_BROKER_URL=redis://127.0.0.1:$port/0
}

stop_services() {
    [ -z "${redis_pid:-}" ] || kill "$redis_pid" || true
    as_database_owner "$postgresql_bin/pg_ctl" -D "$services_dir/data" -m immediate stop >/dev/null || true
    rm -rf "$services_dir"
}

# Glewlwyd, a real OpenID provider. Its package would ask questions and start a service, so it is only unpacked.
unpack_openid_provider() {
    local folder=$1 libraries
    "$folder/usr/bin/glewlwyd" --version >/dev/null 2>&1 && return
    apt-get update -qq
    mapfile -t libraries < <(LC_ALL=C apt-cache depends glewlwyd | awk '$1 == "Depends:" && $2 ~ /^lib/ { print $2 }')
    install_packages --no-upgrade "${libraries[@]}"
    mkdir -p "$folder"
    (cd "$folder" && apt-get download -qq glewlwyd && dpkg-deb -x ./*.deb . && rm ./*.deb)
}

# gettext, to build a catalogue; Compose, to validate its file; and SeaweedFS, as a real S3 server.
# Debian has no S3 server of that size. nginx and Caddy as proxies: Debian's would start as services.
provide_deployment_tools() {
    local tools=$PWD/.venv/tools
    command -v xgettext >/dev/null || install_packages gettext
    command -v glewlwyd >/dev/null || unpack_openid_provider "$tools-openid"
    export PATH=$PATH:$tools-openid/usr/bin
    if command -v micromamba >/dev/null; then
        [ -x "$tools/bin/weed" ] || micromamba create -y -q -p "$tools" -c conda-forge docker-compose=5.5.1 seaweedfs=4.18
        [ -x "$tools-proxies/bin/caddy" ] || micromamba create -y -q -p "$tools-proxies" -c conda-forge nginx=1.31.1 caddy=2.11.2
        export PATH=$PATH:$tools/bin:$tools-proxies/bin
    else
        echo "Without micromamba, the tests that need docker-compose, weed, nginx or caddy run only if those are installed."
    fi
}
