# Any Debian with Python 3.11 or later in its packages: see docs/container.md.
ARG BASE=debian:bookworm-slim

FROM ${BASE} AS runtime
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
        python3 libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
    && rm -rf /var/lib/apt/lists/*

FROM runtime AS build
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
        ca-certificates python3-venv
COPY . /source
# The constraints give each library the version that the tests ran with.
RUN python3 -m venv /opt/inmuniza \
    && /opt/inmuniza/bin/pip install --no-cache-dir \
        --constraint /source/requirements-dev.txt /source

FROM runtime
COPY --from=build /opt/inmuniza /opt/inmuniza
COPY tools/container-start /usr/local/bin/
RUN useradd --uid 10001 --user-group --create-home inmuniza \
    && install --directory --owner inmuniza --group inmuniza --mode 700 /data
ENV PATH=/opt/inmuniza/bin:/usr/local/bin:/usr/bin:/bin LANG=C.UTF-8 PYTHONUNBUFFERED=1
USER 10001:10001
# Every command then finds its default data folder, inmuniza-datos, in the volume.
WORKDIR /data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["container-start"]
CMD ["serve", "--host", "0.0.0.0"]
