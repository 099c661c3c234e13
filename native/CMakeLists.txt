cmake_minimum_required(VERSION 3.20)
project(brandsafe_native LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wconversion -Werror)

find_library(XAPIAN_LIBRARY xapian REQUIRED)
find_library(CLD2_LIBRARY cld2 REQUIRED)

add_library(brandsafe_search SHARED search/abi.cc search/query_decoder.cc search/searcher.cc search/shard.cc)
target_include_directories(brandsafe_search PUBLIC include)
target_link_libraries(brandsafe_search PRIVATE ${XAPIAN_LIBRARY})

# A library of its own, so that classifying does not load Xapian.
add_library(brandsafe_language SHARED language/detect.cc)
target_include_directories(brandsafe_language PUBLIC include)
target_link_libraries(brandsafe_language PRIVATE ${CLD2_LIBRARY})
