import { Option, type Command } from 'commander';
import { prodosType } from '../../core/media/fs/file-types.ts';
import { VOLUME_KINDS } from '../../core/media/fs/volume.ts';
import { invalid } from './arguments.ts';
import { getFile, moveFile, putFile, removeFiles } from './disk/files.ts';
import { checkImage, convert, makeImage } from './disk/images.ts';
import { listFiles } from './disk/listing.ts';
import { changeVolume, makeDirectories, type DiskOptions } from './disk/volume.ts';

const UNITS: Record<string, number> = { K: 2 ** 10, M: 2 ** 20, G: 2 ** 30, T: 2 ** 40 };

function size(text: string): number {
  const [, count, unit = ''] = /^(\d+) ?([KMGT])(?:i?B)?$/i.exec(text) ?? [];
  return Number(count) * UNITS[unit.toUpperCase()] || invalid('a size such as 140K, 800K, 32M or 4G');
}

function address(text: string): number {
  const value = /^(\d+|(0x|\$)[\da-f]+)$/i.test(text) ? Number(text.replace('$', '0x')) : Infinity;
  return value <= 0xffff ? value : invalid('a number up to 65535, in decimal or after 0x');
}

function fileType(text: string): string {
  try {
    prodosType(text);
    return text;
  } catch {
    return invalid('a type such as TXT, BIN, BAS, SYS or 0xF1, or one of T, I, A, B, S and R');
  }
}

export function addDiskCommand(program: Command): void {
  const disk = program.command('disk').description('work with the files on a ProDOS, DOS 3.3 or FAT image');
  const onImage = (name: string, description: string): Command =>
    disk
      .command(name)
      .description(description)
      .argument('<image>', 'a disk or SD card image')
      .addOption(
        new Option('--order <order>', "override a floppy's sector order").choices(['dos', 'prodos']),
      );

  onImage('ls', 'list files, one a line')
    .argument('[path]', 'a directory or file', '/')
    .option('-R, --recursive', 'list the directories within, too')
    .option('--json', 'print an array of entries')
    .action(listFiles);
  addCopyCommands(onImage);
  addChangeCommands(onImage);
  addNewCommand(disk);
  onImage('convert', "copy a disk into the format of the output's extension")
    .argument('<output>', 'a .dsk, .do, .po, .nib, .woz, .2mg or .hdv file')
    .option('-f, --force', 'replace the output if it exists')
    .action(convert);
  onImage('check', 'look for damage, and show the label and free space').action(checkImage);
}

type OnImage = (name: string, description: string) => Command;

function addCopyCommands(onImage: OnImage): void {
  onImage('get', 'copy a file out')
    .argument('<path>', 'the file in the image')
    .argument('[output]', 'a file, a folder, or - for standard output', '.')
    .option('--text', 'give it LF line ends, clear the high bits of Apple text, or list a BASIC program')
    .addOption(
      new Option('--raw', 'DOS 3.3: every sector, with the address and length').conflicts('resource'),
    )
    .option('--resource', 'ProDOS: the resource fork')
    .action(getFile);
  onImage('put', 'copy a file in, replacing one of the same name')
    .argument('<file>', 'the file to copy, or - for standard input')
    .argument('[path]', 'its path in the image, or a directory there', '/')
    .option('--text', 'convert line ends and high bits as the file system expects')
    .option('--type <type>', 'TXT, BIN, BAS, SYS, 0xF1 and so on; T, I, A, B, S or R on DOS 3.3', fileType)
    .option('--aux <number>', 'the load address or auxiliary type, such as 0x2000', address)
    .action(putFile);
}

function addChangeCommands(onImage: OnImage): void {
  onImage('rm', 'remove files or empty directories')
    .argument('<path...>')
    .option('-R, --recursive', 'remove directories with all that they hold')
    .action(removeFiles);
  onImage('mv', 'rename a file or directory, or move it into a directory')
    .argument('<from>')
    .argument('<to>')
    .action(moveFile);
  onImage('mkdir', 'make a directory')
    .argument('<path>')
    .option('-p, --parents', 'also make those above it, and accept any that exist')
    .action((image: string, path: string, options: DiskOptions & { parents?: boolean }) =>
      changeVolume(image, options, (volume, inside) =>
        options.parents ? makeDirectories(volume, inside(path)) : volume.makeDirectory(inside(path)),
      ),
    );
  for (const name of ['lock', 'unlock']) {
    onImage(name, `${name} a file`)
      .argument('<path>')
      .action((image: string, path: string, options: DiskOptions) =>
        changeVolume(image, options, (volume, inside) => volume.setLocked(inside(path), name === 'lock')),
      );
  }
}

function addNewCommand(disk: Command): void {
  disk
    .command('new')
    .description('make an empty, formatted disk or SD card')
    .argument('<image>', 'a .dsk, .do, .po, .nib, .woz, .2mg or .hdv disk, or an .img or .sd card')
    .addOption(
      new Option('--fs <kind>', 'the file system (default: by extension)').choices([...VOLUME_KINDS, 'fat']),
    )
    .option('--size <size>', 'such as 140K, 800K, 32M or 4G (default: by extension)', size)
    .option('--label <name>', "the volume's name; on DOS 3.3 its number")
    .option('--no-mbr', 'FAT: use no partition table')
    .option('-f, --force', 'replace the file if it exists')
    .action(makeImage);
}
