/** The release of A2osX that "Get A2osX" fetches. */
export const A2OSX = {
  address:
    'https://raw.githubusercontent.com/A2osX/A2osX/ccb44d44fc1b4c054a6c18e6c5ffeb5781f67212/_Media/STABLE.800.po',
  sha256: '62c9fb0bd262823e598a78cab408753f029b8390f17870a10546bbc0f8bdfd65',
  bytes: 819_200,
} as const;
