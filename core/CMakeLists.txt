# Each folder depends only on those before it.
add_subdirectory(model)
add_subdirectory(lp)
add_subdirectory(climate)
add_subdirectory(building)
add_subdirectory(household)
add_subdirectory(io)
add_subdirectory(store)
add_subdirectory(study)
