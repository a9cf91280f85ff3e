# From the checkout's root: docker build -f deploy/Dockerfile -t evaccluster .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
# Published for one architecture, the code is compiled ahead of time.
ARG TARGETARCH
WORKDIR /source
COPY . .
RUN dotnet publish src/EvacCluster.Coordinator -a "${TARGETARCH:-amd64}" --no-self-contained -o /out/evac \
 && dotnet publish src/EvacCluster.Node -a "${TARGETARCH:-amd64}" --no-self-contained -o /out/evac-node

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /out /opt
ENV PATH=/opt/evac:/opt/evac-node:$PATH
# 1654 is the base image's unprivileged user. A new named volume takes its owner from these folders.
RUN install -d -o 1654 -g 1654 /data /keys
USER 1654
WORKDIR /data
EXPOSE 7400 7401 7402
CMD ["evac", "--help"]
