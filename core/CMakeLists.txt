# Each folder depends only on those before it.
add_subdirectory(model)
