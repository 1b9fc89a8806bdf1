# What is installed, and the packages that CPack makes of it. No headers: they are internal.
set(id org.hearthplan.Hearthplan)
install(TARGETS hearthplan BUNDLE DESTINATION . RUNTIME DESTINATION bin)

set(CPACK_PACKAGE_NAME hearthplan)
set(CPACK_PACKAGE_VENDOR Hearthplan)
set(CPACK_PACKAGE_CONTACT "The Hearthplan project" CACHE STRING "Who maintains the packages")
set(CPACK_PACKAGE_DESCRIPTION
    "Simulates buildings hour by hour beside a cost-optimal energy management, and plans\ncommunities, district networks and pathways.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_STRIP_FILES ON)

if(APPLE)
    set(contents hearthplan.app/Contents)
    set_target_properties(hearthplan PROPERTIES
        MACOSX_BUNDLE ON MACOSX_BUNDLE_INFO_PLIST "${CMAKE_CURRENT_SOURCE_DIR}/macos/Info.plist.in")
    install(FILES macos/hearthplan.icns DESTINATION ${contents}/Resources)
    install(TARGETS hearthplan-cli RUNTIME DESTINATION ${contents}/MacOS)
    install(TARGETS hearthplan-geodata LIBRARY DESTINATION ${contents}/PlugIns)
    set(program hearthplan.app)
    set(others ${contents}/MacOS/hearthplan-cli)
    set(CPACK_GENERATOR DragNDrop)
    set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
elseif(WIN32)
    install(TARGETS hearthplan-cli RUNTIME DESTINATION bin)
    install(TARGETS hearthplan-geodata LIBRARY DESTINATION bin)
    include(InstallRequiredSystemLibraries)
    set(program bin/hearthplan.exe)
    set(others bin/hearthplan-cli.exe)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Hearthplan)
    set(CPACK_PACKAGE_EXECUTABLES hearthplan Hearthplan)
    set(CPACK_NSIS_MUI_ICON "${CMAKE_CURRENT_SOURCE_DIR}/windows/hearthplan.ico")
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
        WriteRegStr HKCR ".hearth" "" "Hearthplan.Project"
        WriteRegStr HKCR "Hearthplan.Project\DefaultIcon" "" "$INSTDIR\bin\hearthplan.exe,0"
        WriteRegStr HKCR "Hearthplan.Project\shell\open\command" "" '"$INSTDIR\bin\hearthplan.exe" "%1"']])
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
        DeleteRegKey HKCR ".hearth"
        DeleteRegKey HKCR "Hearthplan.Project"]])
else()
    install(TARGETS hearthplan-cli RUNTIME DESTINATION bin)
    install(TARGETS hearthplan-geodata LIBRARY DESTINATION lib/hearthplan)
    install(FILES linux/${id}.desktop DESTINATION share/applications)
    install(FILES linux/${id}.metainfo.xml DESTINATION share/metainfo)
    install(FILES linux/${id}.xml DESTINATION share/mime/packages)
    install(FILES ../resources/icons/hearthplan.svg DESTINATION share/icons/hicolor/scalable/apps RENAME ${id}.svg)
    install(FILES ../LICENSE DESTINATION share/doc/hearthplan RENAME copyright)
    install(FILES ../README.md DESTINATION share/doc/hearthplan)
    install(DIRECTORY ../docs DESTINATION share/doc/hearthplan)
    set(CPACK_GENERATOR DEB TGZ)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION science)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # What is loaded at run time, and so is unknown to the linker.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, tzdata, fonts-dejavu-core")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, qt6-translations-l10n")
endif()

if(program)
    qt_generate_deploy_script(TARGET hearthplan OUTPUT_SCRIPT deploy CONTENT
        "qt_deploy_runtime_dependencies(EXECUTABLE ${program} ADDITIONAL_EXECUTABLES ${others} GENERATE_QT_CONF)")
    install(SCRIPT "${deploy}")
    if(VCPKG_INSTALLED_DIR)
        set(data "$<IF:$<PLATFORM_ID:Darwin>,hearthplan.app/Contents/Resources,share>")
        install(DIRECTORY "${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/proj" DESTINATION "${data}")
    endif()
endif()

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_OUTPUT_CONFIG_FILE "${PROJECT_BINARY_DIR}/CPackConfig.cmake")
include(CPack)
