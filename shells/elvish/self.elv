fn __ID___candidates {|@words|
  try { e:helpv __complete $@words } catch { }
}
