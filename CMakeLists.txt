cmake_minimum_required(VERSION 3.18)

# deal.II would choose Debug, which is many times slower.
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release or Debug" FORCE)
endif()

find_package(deal.II 9.4 QUIET HINTS ${DEAL_II_DIR} $ENV{DEAL_II_DIR})
if(NOT deal.II_FOUND)
  message(FATAL_ERROR "deal.II 9.4 was not found. Use contrib/run, or set DEAL_II_DIR.")
endif()
foreach(feature MPI P4EST TRILINOS LAPACK MUPARSER ZLIB)
  if(NOT DEAL_II_WITH_${feature})
    message(FATAL_ERROR "The deal.II in ${DEAL_II_PATH} lacks DEAL_II_WITH_${feature}.")
  endif()
endforeach()

deal_ii_initialize_cached_variables()
project(duofrac VERSION 0.1.0 LANGUAGES CXX)

# Earlier releases cannot read a double with std::from_chars.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11)
  message(FATAL_ERROR "duofrac needs GCC 11 or later, not ${CMAKE_CXX_COMPILER_VERSION}.")
endif()

# Neither the Boost that deal.II bundles nor every Trilinos has these. The compiler is asked, since
# from deal.II 9.5 on only its targets know where the headers of its libraries are.
include(${DEAL_II_TARGET_CONFIG})
include(CheckCXXSourceCompiles)
function(duofrac_require_header header remedy)
  string(MAKE_C_IDENTIFIER "DUOFRAC_HAS_${header}" found)
  set(CMAKE_REQUIRED_INCLUDES ${DEAL_II_INCLUDE_DIRS})
  set(CMAKE_REQUIRED_LIBRARIES ${DEAL_II_TARGET})
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  check_cxx_source_compiles("#if !__has_include(<${header}>)\n#error\n#endif" ${found})
  if(NOT ${found})
    unset(${found} CACHE) # so that the next attempt looks again
    message(FATAL_ERROR "${header} was not found beside deal.II. ${remedy}")
  endif()
endfunction()
duofrac_require_header(boost/date_time/gregorian/greg_date.hpp
  "Build deal.II with a full Boost, which has Boost.DateTime's headers.")
foreach(header Epetra_CrsMatrix.h Amesos.h ml_MultiLevelPreconditioner.h)
  duofrac_require_header(${header}
    "Build deal.II with Trilinos 16 or earlier, with Epetra, Amesos and ML. Version 17 drops them.")
endforeach()

find_package(muparser 2.3 QUIET CONFIG)
if(NOT muparser_FOUND)
  message(FATAL_ERROR "muparser 2.3 was not found. Install libmuparser-dev, or set muparser_DIR.")
endif()
find_package(ICU 63 QUIET COMPONENTS i18n uc)
if(NOT ICU_FOUND)
  message(FATAL_ERROR "ICU 63 was not found. Install libicu-dev, or set ICU_ROOT.")
endif()

option(DUOFRAC_TESTS "Build the tests" ON)
option(DUOFRAC_UNITY_BUILD "Compile each folder as one file: the fastest clean build" ON)
option(DUOFRAC_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)
include(CheckCXXSourceRuns)
check_cxx_source_runs("int main() { return !(__builtin_cpu_supports(\"avx2\") &&
                                             __builtin_cpu_supports(\"fma\")); }" DUOFRAC_HAS_AVX2)
option(DUOFRAC_AVX2 "Use AVX2 and FMA, which every machine that runs the program must have"
  ${DUOFRAC_HAS_AVX2})
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Full debug symbols double the build time. The small loops of the cell kernels need -O3. Debug is
# for deal.II's assertions and stack traces, and without -O1 its tests take hours.
string(REPLACE " -g " " " DEAL_II_CXX_FLAGS " ${DEAL_II_CXX_FLAGS} ")
string(REPLACE "-funroll-all-loops" "-O3" DEAL_II_CXX_FLAGS_RELEASE "${DEAL_II_CXX_FLAGS_RELEASE}")
string(REPLACE "-O0 -ggdb" "-O1 -g1" DEAL_II_CXX_FLAGS_DEBUG "${DEAL_II_CXX_FLAGS_DEBUG}")

# deal.II names the linker that built it. Debian 13 does not install that one with the library.
if(DEAL_II_LINKER_FLAGS MATCHES "-fuse-ld=[^ ]+")
  set(linker ${CMAKE_MATCH_0})
  include(CheckLinkerFlag)
  check_linker_flag(CXX ${linker} DUOFRAC_HAS_DEAL_II_LINKER)
  if(NOT DUOFRAC_HAS_DEAL_II_LINKER)
    string(REPLACE ${linker} "" DEAL_II_LINKER_FLAGS "${DEAL_II_LINKER_FLAGS}")
  endif()
endif()

function(duofrac_setup_target target)
  deal_ii_setup_target(${target})
  if(DUOFRAC_WARNINGS_AS_ERRORS)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

function(duofrac_group_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(folder ${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

# Every build looks up the commit. A new one recompiles this small file alone.
set(commit_source ${PROJECT_BINARY_DIR}/commit.cc)
add_custom_target(commit BYPRODUCTS ${commit_source} COMMENT "Looking up the commit"
  COMMAND ${CMAKE_COMMAND} -D SOURCE=${PROJECT_SOURCE_DIR} -D OUTPUT=${commit_source}
          -P ${PROJECT_SOURCE_DIR}/contrib/cmake/commit.cmake VERBATIM)
set_source_files_properties(${commit_source} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

file(GLOB sources CONFIGURE_DEPENDS source/*/*.cc)
add_library(libduofrac STATIC ${sources} ${commit_source})
add_dependencies(libduofrac commit)
set_target_properties(libduofrac PROPERTIES OUTPUT_NAME duofrac EXPORT_NAME duofrac)
target_include_directories(libduofrac PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
if(DUOFRAC_UNITY_BUILD)
  duofrac_group_by_folder(libduofrac ${sources})
else()
  target_precompile_headers(libduofrac PRIVATE source/precompiled.h)
endif()
set_source_files_properties(source/base/version.cc PROPERTIES
  COMPILE_DEFINITIONS DUOFRAC_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
duofrac_setup_target(libduofrac)
target_link_libraries(libduofrac muparser::muparser ICU::i18n ICU::uc)
if(DUOFRAC_AVX2)
  target_compile_options(libduofrac PRIVATE -mavx2 -mfma)
  # The check must run on any processor. Nothing calls it, so the linker is told to keep it.
  set_source_files_properties(source/base/processor.cc PROPERTIES
    COMPILE_OPTIONS -mno-avx SKIP_PRECOMPILE_HEADERS ON)
  target_link_options(libduofrac INTERFACE
    $<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:LINKER:--undefined=duofrac_processor_check>)
else()
  set_source_files_properties(source/base/processor.cc PROPERTIES HEADER_FILE_ONLY ON)
endif()

add_executable(duofrac source/main.cc)
# Before deal.II, which may hold a muparser of another version than the headers.
target_link_libraries(duofrac libduofrac muparser::muparser)
duofrac_setup_target(duofrac)

# The python3 first on the PATH may not see Debian's packages.
find_program(DUOFRAC_PYTHON python3 HINTS /usr/bin)

include(contrib/cmake/install.cmake)

if(DUOFRAC_TESTS)
  find_package(GTest 1.12 QUIET CONFIG)
  if(NOT GTest_FOUND)
    message(FATAL_ERROR "The tests need GoogleTest 1.12. Install it, or set DUOFRAC_TESTS=OFF.")
  endif()
  enable_testing()
  add_subdirectory(tests)
endif()
