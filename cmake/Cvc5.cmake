# cvc5 is loaded at run time (src/backend/cvc5_library.c), so the build only puts it in reach.
set(ASTRAL_CVC5_DIR ${PROJECT_SOURCE_DIR}/.deps/cvc5
    CACHE PATH "The cvc5 to ship, as scripts/build unpacks it; empty to rely on the system's")

set(ASTRAL_CVC5_FOLDER astral-cvc5)
file(RELATIVE_PATH bindir_to_libdir ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set(ASTRAL_CVC5_DEFINITIONS ASTRAL_CVC5_FOLDER="${ASTRAL_CVC5_FOLDER}"
                            ASTRAL_BINDIR_TO_LIBDIR="${bindir_to_libdir}")

if(ASTRAL_CVC5_DIR AND EXISTS ${ASTRAL_CVC5_DIR}/lib/libcvc5.so)
  set(ASTRAL_SHIPS_CVC5 TRUE)
else()
  set(ASTRAL_SHIPS_CVC5 FALSE)
  message(STATUS "No cvc5 to ship (scripts/build fetches one): the system's will be used")
endif()

# Lets the programs that are built into `folder` find the shipped cvc5.
function(astral_link_cvc5_into folder)
  file(REMOVE ${folder}/${ASTRAL_CVC5_FOLDER})
  if(ASTRAL_SHIPS_CVC5)
    file(CREATE_LINK ${ASTRAL_CVC5_DIR}/lib ${folder}/${ASTRAL_CVC5_FOLDER} SYMBOLIC)
  endif()
endfunction()
