appId: org.windfall.bench
productName: Windfall
icon: renderer/icon.svg
directories:
  output: release
files:
  - dist/**
  - '!dist/.sources'
  - LICENSE
# Electron documents no way to start a Node worker thread from inside the archive. This one reads only the ROMs.
asarUnpack:
  - dist/main/worker.mjs
  - dist/roms/**
extraMetadata:
  # A deb must name a home page, and the project has none.
  homepage: https://windfall.invalid
  # Linux desktops match the window to its icon by this.
  desktopName: org.windfall.bench.desktop
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  # There are no cookies, and on macOS this would need the Keychain and a signed app.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

# Translators' files also end in .po, so Windfall does not claim that.
fileAssociations:
  - { ext: dsk, name: Apple II disk, mimeType: application/x-apple2-dsk }
  - { ext: do, name: Apple II DOS-order disk, mimeType: application/x-apple2-do }
  - { ext: nib, name: Apple II nibble disk, mimeType: application/x-apple2-nib, rank: Alternate }
  - { ext: woz, name: Apple II WOZ disk, mimeType: application/x-apple2-woz }
  - { ext: 2mg, name: Apple II 2MG disk, mimeType: application/x-apple2-2mg }
  - { ext: hdv, name: Apple II hard disk, mimeType: application/x-apple2-hdv }

linux:
  target: [AppImage, deb]
  category: Emulator
  syncDesktopName: true
  maintainer: The Windfall authors
mac:
  target: [dmg]
  category: public.app-category.developer-tools
win:
  target: [nsis]
nsis:
  # File associations need an installation for all users.
  perMachine: true
