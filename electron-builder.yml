appId: org.windfall.bench
productName: Windfall
directories:
  output: release
files:
  - dist/**
  - '!dist/.sources'
  - LICENSE
# A worker thread cannot be relied on to load from inside the archive, and the worker needs the ROMs and packages too.
asar: false
npmRebuild: false
publish: null
linux:
  target: [AppImage]
  category: Emulator
mac:
  target: [dmg]
  category: public.app-category.developer-tools
win:
  target: [nsis]
