cmake_minimum_required(VERSION 3.20)
project(brandsafe_native LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
add_compile_options(-Wall -Wextra -Wconversion -Werror)

option(SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
if(SANITIZE)
    add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -g -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

find_library(XAPIAN_LIBRARY xapian REQUIRED)
find_library(CLD2_LIBRARY cld2 REQUIRED)
find_library(CLD2_TABLES cld2_full REQUIRED)
find_package(Threads REQUIRED)

add_library(brandsafe_search SHARED
    search/abi.cc search/filter.cc search/index.cc search/positions.cc search/postings.cc search/ranking_source.cc search/request.cc
    search/search.cc search/shard.cc search/snapshot.cc)
target_include_directories(brandsafe_search PUBLIC include)
target_link_libraries(brandsafe_search PRIVATE ${XAPIAN_LIBRARY} Threads::Threads)
# Two compilations instead of ten: Xapian's header is most of the work in each.
set_target_properties(brandsafe_search PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 5)

# A library of its own, so that classifying does not load Xapian.
add_library(brandsafe_language SHARED language/detect.cc)
target_include_directories(brandsafe_language PUBLIC include)
# The full tables replace the small ones by coming first, though no symbol of theirs is named.
target_link_libraries(brandsafe_language PRIVATE -Wl,--no-as-needed ${CLD2_TABLES} ${CLD2_LIBRARY})

add_executable(abi_tests EXCLUDE_FROM_ALL tests/abi_tests.cc)
target_link_libraries(abi_tests PRIVATE brandsafe_search brandsafe_language Threads::Threads)
