# Two images, built from the repository's root. They have not been built or run by us.
#   docker build -f docker/Dockerfile --target plumbline -t plumbline:0.1.0 .
#   docker build -f docker/Dockerfile --target flink -t plumbline-flink:0.1.0 .

FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --quiet -Dmaven.test.skip=true package \
    && mkdir /opt/plumbline \
    && tar -xzf target/plumbline-*.tar.gz -C /opt/plumbline --strip-components=1

# Flink with the job jar. Its version must be the POM's flink.version.
FROM flink:2.2.1-java17 AS flink
COPY --from=build /opt/plumbline/plumbline-job.jar /opt/plumbline/plumbline-job.jar
# A new volume takes its owner from the folder that it covers.
RUN install -d -o flink -g flink /opt/flink/state

# Every command: board, gateway, submit, analyze and the rest.
FROM eclipse-temurin:17.0.15_6-jre-jammy AS plumbline
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home --home-dir /var/lib/plumbline plumbline
COPY --from=build /opt/plumbline /opt/plumbline
ENV PATH=/opt/plumbline/bin:$PATH
USER 10001
WORKDIR /var/lib/plumbline
ENTRYPOINT ["plumbline"]
CMD ["--help"]
