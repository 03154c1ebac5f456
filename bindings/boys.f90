! The usual name of the module libboys. It is apart, since some programs have a module boys already.
module boys
  use libboys
  public
end module
