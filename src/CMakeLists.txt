# The layers of the solver, lowest first. A layer includes only the layers before it.
set(layers util logic simplify analysis model backend translate encoding match solve script)
foreach(layer IN LISTS layers)
  file(GLOB sources CONFIGURE_DEPENDS ${layer}/*.c)
  target_sources(astral_core PRIVATE ${sources})
endforeach()
