file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(valve-sizer ${sources})
target_link_libraries(valve-sizer PRIVATE valvesizer)

# ENVIRONMENT=web with the binary passed in also runs in Node, from file://, and under a strict content security policy.
target_link_options(valve-sizer PRIVATE
  --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sMALLOC=emmalloc -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB -sINCOMING_MODULE_JS_API=wasmBinary)
