FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
    && rm -rf /var/lib/apt/lists/*

COPY . /source
# The development list pins the extras too, so it serves as the constraints.
RUN pip install --no-cache-dir --constraint /source/requirements-dev.txt "/source[s3,mdf,tdms]" \
    && rm -rf /source \
    && useradd --system --uid 10001 --create-home typemark \
    && install --directory --owner typemark --mode 700 /data

USER typemark
ENV TYPEMARK_DATA=/data PYTHONUNBUFFERED=1
EXPOSE 8000
ENTRYPOINT ["typemark"]
CMD ["serve", "--host", "0.0.0.0"]
