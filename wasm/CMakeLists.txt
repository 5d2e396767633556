file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(valve-sizer ${sources})
target_link_libraries(valve-sizer PRIVATE valvesizer)
set_target_properties(valve-sizer PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

target_compile_definitions(valve-sizer PRIVATE EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)

if(VALVESIZER_SMALL)
  set(iec piping turbulent_gas turbulent_liquid reynolds annex_a_non_turbulent iec)
  list(TRANSFORM iec PREPEND methods/iec_60534_2_1/)
  set(hot
    numerics/roots numerics/interpolation numerics/first_crossing fluids/water/if97 fluids/helmholtz/equation
    fluids/mixture/isotherm fluids/mixture/multi_fluid hardware/trim solver/search ${iec} checks/gas_noise
    checks/liquid_noise)
  list(TRANSFORM hot REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/\\1.cpp")
  set_source_files_properties(${hot} TARGET_DIRECTORY valvesizer PROPERTIES COMPILE_OPTIONS -Os)
endif()

# ENVIRONMENT=web with the binary passed in also runs in Node, from file://, and under a strict content security policy.
target_link_options(valve-sizer PRIVATE
  --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  $<$<BOOL:${VALVESIZER_SMALL}>:-sMALLOC=emmalloc> -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB -sINCOMING_MODULE_JS_API=wasmBinary)

add_executable(core-bench EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/tests/bench/core.cpp)
target_link_libraries(core-bench PRIVATE valvesizer)
target_link_options(core-bench PRIVATE -sEXIT_RUNTIME)
set_target_properties(core-bench PROPERTIES SUFFIX .cjs)
