# Builds the packages. For a tag such as v0.1.0, it also puts them into a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, packages: tarball deb wheel zip vsix }
          - { runner: ubuntu-24.04-arm, packages: tarball deb wheel }
          - { runner: macos-15, packages: tarball wheel }
          - { runner: macos-15-intel, packages: tarball wheel }
    runs-on: ${{ matrix.runner }}
    env:
      RANT_MAINTAINER: ${{ vars.RANT_MAINTAINER }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable && rustup default stable
      - name: Check that the tag names the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(cargo pkgid -p rant-cli | sed 's/.*[#@]//')"
      - name: Add the source of the glibc that is linked in, as its licence asks
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends libc6-dev glibc-source
          mkdir -p target/dist
          tar -C /usr/src -czf "target/dist/glibc-source-$(uname -m).tar.gz" glibc
      - run: .ci/package ${{ matrix.packages }}
      - name: Install each package, and build the example
        if: runner.os == 'Linux'
        run: .ci/install-packages tarball deb pipx uvx
      - name: Build the example
        if: runner.os == 'macOS'
        working-directory: examples
        run: ../.ci/packaging/build-example ../target/package/prefix/bin/rant
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runner }}
          path: |
            target/dist/*
            !target/dist/SHA256SUMS
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - run: sha256sum -- * >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
