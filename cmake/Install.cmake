# What `cmake --install` and CPack deliver. Every path in it is relative, so it can be moved.
include(CMakePackageConfigHelpers)

# The program, with the libraries and licences that go wherever it goes.
set(licenses ${CMAKE_INSTALL_DOCDIR}/licenses)
install(TARGETS astral-c COMPONENT program)
install(FILES LICENSE packaging/THIRD-PARTY.md DESTINATION ${licenses} COMPONENT program)
find_file(CaDiCaL_LICENSE NAMES doc/libcadical-dev/copyright licenses/cadical/LICENSE
          PATHS /usr/share DOC "The licence of the CaDiCaL that is linked")
if(CaDiCaL_LICENSE)
  install(FILES ${CaDiCaL_LICENSE} DESTINATION ${licenses}/cadical RENAME LICENSE COMPONENT program)
else()
  message(WARNING "Set CaDiCaL_LICENSE before you distribute this build")
endif()
if(ASTRAL_SHIPS_CVC5)
  set(cvc5_folder ${CMAKE_INSTALL_LIBDIR}/${ASTRAL_CVC5_FOLDER})
  get_filename_component(cvc5_library ${ASTRAL_CVC5_DIR}/lib/libcvc5.so REALPATH)
  install(FILES ${cvc5_library} DESTINATION ${cvc5_folder} RENAME libcvc5.so COMPONENT program)
  install(DIRECTORY ${ASTRAL_CVC5_DIR}/lib/ DESTINATION ${cvc5_folder} COMPONENT program
          PATTERN "libcvc5*" EXCLUDE)
  install(DIRECTORY ${ASTRAL_CVC5_DIR}/licenses/ DESTINATION ${licenses}/cvc5 COMPONENT program)
endif()

install(FILES ${PROJECT_BINARY_DIR}/astral-c.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
        COMPONENT manual)
install(FILES ${PROJECT_BINARY_DIR}/astral-c.bash RENAME astral-c
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT manual)

# libastral, with its CMake package and its pkg-config file.
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/astral)
install(TARGETS astral EXPORT astral COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/astral TYPE INCLUDE COMPONENT library)
install(EXPORT astral NAMESPACE astral:: FILE astralConfig.cmake DESTINATION ${package_folder}
        COMPONENT library)
write_basic_package_version_file(astralConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/astralConfigVersion.cmake DESTINATION ${package_folder}
        COMPONENT library)
file(RELATIVE_PATH pkgconfig_to_includedir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/astral.pc.in astral.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/astral.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig
        COMPONENT library)

set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_FILE_NAME astral-c-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
include(CPack)
