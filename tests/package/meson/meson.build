project('consumer', 'cpp', 'fortran', default_options: ['cpp_std=c++17'])

boys = dependency('boys', version: '>=0.4')
executable('app', 'app.cpp', dependencies: boys)
executable('app_in_fortran', 'app.f90', dependencies: boys)
