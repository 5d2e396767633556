# A normal build uses the table that this tool wrote, and does not build the tool. It links only what does not need
# that table, so that it still builds when the table's layout changes.
file(GLOB own CONFIGURE_DEPENDS *.cpp ../../base/*.cpp ../../units/*.cpp ../../numerics/*.cpp)
add_executable(fit-fluids EXCLUDE_FROM_ALL ${own}
  ../wagner.cpp ../water/if97.cpp ../helmholtz/equation.cpp ../helmholtz/record.cpp)
target_include_directories(fit-fluids PRIVATE ../..)
add_custom_target(fit COMMAND fit-fluids fit/reference fitted.inc WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/..)
