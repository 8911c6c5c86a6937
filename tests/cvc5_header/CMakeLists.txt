# The wheel has no headers, so this check runs only where cvc5's are installed. For a copy elsewhere,
# set CVC5_INCLUDE_DIR.
find_path(CVC5_INCLUDE_DIR cvc5/c/cvc5.h)
if(CVC5_INCLUDE_DIR)
  add_library(cvc5_header_check OBJECT check.c)
  target_include_directories(cvc5_header_check PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_include_directories(cvc5_header_check SYSTEM PRIVATE ${CVC5_INCLUDE_DIR})
endif()
