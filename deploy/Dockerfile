# From the checkout's root: docker build -f deploy/Dockerfile -t brandsafe .
FROM ubuntu:24.04 AS build
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates dotnet-sdk-10.0
COPY . /checkout
# The launcher installs the rest of what the build needs. No PostgreSQL is wanted in the image.
RUN BRANDSAFE_DATABASE=elsewhere /checkout/brandsafe --version

FROM ubuntu:24.04
RUN apt-get update \
    && apt-get install -y --no-install-recommends aspnetcore-runtime-10.0 ca-certificates curl tzdata libxapian30 libcld2-0 ffmpeg \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 brandsafe \
    && install -d -o brandsafe /data
COPY --from=build /checkout/artifacts/program /opt/brandsafe
USER 10001
ENV BRANDSAFE_DATA=/data PATH=/opt/brandsafe:$PATH
VOLUME /data
EXPOSE 5080
HEALTHCHECK --start-period=60s CMD ["curl", "-fs", "http://127.0.0.1:5080/health/ready"]
ENTRYPOINT ["dotnet", "/opt/brandsafe/brandsafe.dll"]
CMD ["serve", "--urls", "http://0.0.0.0:5080"]
