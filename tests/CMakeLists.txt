find_package(GTest REQUIRED)
find_program(DUOFRAC_MPIRUN NAMES mpirun mpiexec REQUIRED)
if(NOT DUOFRAC_PYTHON)
  message(FATAL_ERROR "The tests need python3. Install it, or set DUOFRAC_TESTS=OFF.")
endif()

file(GLOB test_sources CONFIGURE_DEPENDS */*.cc)
add_executable(unit_tests main.cc ${test_sources})
target_link_libraries(unit_tests libduofrac GTest::gtest)
duofrac_setup_target(unit_tests)
duofrac_group_by_folder(unit_tests ${test_sources})
target_compile_options(unit_tests PRIVATE -O1)
target_compile_definitions(unit_tests PRIVATE DUOFRAC_TESTS="${CMAKE_CURRENT_SOURCE_DIR}")

# To start more ranks than there are cores, Open MPI 4 reads an OMPI_ setting, and 5 a PRTE_ one.
function(duofrac_add_test name label ranks)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS ${label} PROCESSORS ${ranks} ENVIRONMENT
    "DUOFRAC=$<TARGET_FILE:duofrac>;MPIRUN=${DUOFRAC_MPIRUN};PYTHONDONTWRITEBYTECODE=1;\
CMAKE=${CMAKE_COMMAND};CMAKE_GENERATOR=${CMAKE_GENERATOR};DUOFRAC_AVX2=$<BOOL:${DUOFRAC_AVX2}>;\
OPENBLAS_NUM_THREADS=1;OMPI_MCA_mpi_yield_when_idle=1;\
OMPI_MCA_rmaps_base_oversubscribe=1;PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe;\
OMPI_ALLOW_RUN_AS_ROOT=1;OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1")
endfunction()

duofrac_add_test(unit_1_rank quick 1 $<TARGET_FILE:unit_tests>)
foreach(ranks 2 3)
  duofrac_add_test(unit_${ranks}_ranks quick ${ranks}
    ${DUOFRAC_MPIRUN} -np ${ranks} $<TARGET_FILE:unit_tests> --gtest_filter=Parallel*)
endforeach()

# The program as users run it: test_*.py take seconds, and verify_*.py minutes.
file(GLOB scripts CONFIGURE_DEPENDS program/test_*.py program/verify_*.py)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  # Ranks that share a core with another test crawl.
  file(STRINGS ${script} starts_several_ranks REGEX "ranks ?=")
  set(cores 1)
  if(starts_several_ranks)
    set(cores 2)
  endif()
  if(name MATCHES "^verify")
    duofrac_add_test(${name} verification ${cores} ${DUOFRAC_PYTHON} ${script} --verbose)
    set_tests_properties(${name} PROPERTIES TIMEOUT 14400)
  else()
    duofrac_add_test(${name} quick ${cores} ${DUOFRAC_PYTHON} ${script})
  endif()
endforeach()
