name: Build, test and package
on: [push, pull_request]

jobs:
  linux:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: ./run test && ./run package
      - uses: actions/upload-artifact@v4
        with: {name: linux, path: "build/packages/*.*"}

  others:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {runner: windows-2022, preset: windows}
          - {runner: macos-14, preset: macos}
    runs-on: ${{ matrix.runner }}
    env:
      VCPKG_ROOT: ${{ github.workspace }}/vcpkg
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}/vcpkg-cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with: {repository: microsoft/vcpkg, path: vcpkg}
      - uses: actions/cache@v4
        with:
          path: vcpkg-cache
          key: ${{ matrix.preset }}-${{ hashFiles('vcpkg.json') }}
      - if: matrix.preset == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - if: matrix.preset == 'macos'
        run: brew install autoconf autoconf-archive automake libtool ninja
      - run: cmake -E make_directory vcpkg-cache
      - run: cmake --preset ${{ matrix.preset }}
      - run: cmake --build build
      - run: ctest --test-dir build --output-on-failure
      - run: cpack --config build/CPackConfig.cmake
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.preset }}
          path: "build/packages/*.*"
