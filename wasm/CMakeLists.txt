file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(valve-sizer ${sources})
target_link_libraries(valve-sizer PRIVATE valvesizer)
set_target_properties(valve-sizer PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

target_compile_definitions(valve-sizer PRIVATE EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)

if(VALVESIZER_SMALL)
  target_compile_definitions(valve-sizer PRIVATE VALVESIZER_FOR_THE_PAGE)
  # Inlines only what then takes less room than its call.
  target_link_options(valve-sizer PRIVATE -Wl,-mllvm,-inline-threshold=-10)
  set(hot
    numerics/roots fluids/water/if97 fluids/helmholtz/equation fluids/mixture/isotherm fluids/mixture/multi_fluid)
  list(TRANSFORM hot REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/\\1.cpp")
  set_source_files_properties(${hot} TARGET_DIRECTORY valvesizer PROPERTIES
    COMPILE_OPTIONS -Os SKIP_PRECOMPILE_HEADERS ON)
endif()

# ENVIRONMENT=web with the binary passed in also runs in Node, from file://, and under a strict content security policy.
target_link_options(valve-sizer PRIVATE
  -lembind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  $<$<BOOL:${VALVESIZER_SMALL}>:-sMALLOC=emmalloc> -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=4MB -s${stack_setting}=1MB
  -sINCOMING_MODULE_JS_API=wasmBinary)
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  # Emscripten 4 refuses this. There, web/vite.config.ts takes the binary's address out of the loader.
  target_link_options(valve-sizer PRIVATE -sUSE_ES6_IMPORT_META=0)
else()
  # From 4.0.7, HEAPU8 is exported only when it is asked for.
  target_link_options(valve-sizer PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8)
endif()

add_executable(core-bench EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/tests/bench/core.cpp)
target_link_libraries(core-bench PRIVATE valvesizer)
target_link_options(core-bench PRIVATE -sEXIT_RUNTIME -s${stack_setting}=1MB)
set_target_properties(core-bench PROPERTIES SUFFIX .cjs)
