# Every query of every file here has a :status, which each procedure must reach.
set(default "")
set(general --no-match)
set(enumerate --no-match --star=enumerate)
set(quantify --no-match --star=quantify)
set(sets --encoding=sets)
set(sets-lazy --encoding=sets --star=lazy)
set(bitvectors --encoding=bitvectors)
set(bitvectors-quantify --encoding=bitvectors --star=quantify)

file(GLOB scripts CONFIGURE_DEPENDS *.smt2)
foreach(procedure default general enumerate quantify sets sets-lazy bitvectors bitvectors-quantify)
  foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME regression/${name}/${procedure}
             COMMAND astral-c --check-status ${${procedure}} ${script})
    set_tests_properties(regression/${name}/${procedure} PROPERTIES FAIL_REGULAR_EXPRESSION unknown)
  endforeach()
endforeach()
