# CaDiCaL::CaDiCaL, the static library with the C++ runtime that it needs.
find_path(CaDiCaL_INCLUDE_DIR ccadical.h PATH_SUFFIXES cadical)
find_library(CaDiCaL_LIBRARY libcadical.a)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CaDiCaL REQUIRED_VARS CaDiCaL_LIBRARY CaDiCaL_INCLUDE_DIR)

if(CaDiCaL_FOUND AND NOT TARGET CaDiCaL::CaDiCaL)
  add_library(CaDiCaL::CaDiCaL STATIC IMPORTED)
  set_target_properties(CaDiCaL::CaDiCaL PROPERTIES IMPORTED_LOCATION ${CaDiCaL_LIBRARY})
  target_include_directories(CaDiCaL::CaDiCaL INTERFACE ${CaDiCaL_INCLUDE_DIR})
  if(ASTRAL_SANITIZE)
    # The sanitizers intercept the C++ runtime, which must be shared for that.
    target_link_libraries(CaDiCaL::CaDiCaL INTERFACE stdc++ m)
  else()
    # Loading the shared C++ runtime takes longer than solving most problems.
    target_link_libraries(CaDiCaL::CaDiCaL INTERFACE -l:libstdc++.a m)
    target_link_options(CaDiCaL::CaDiCaL INTERFACE -static-libgcc)
  endif()
endif()
