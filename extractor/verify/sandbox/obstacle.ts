/** Why a host allows no sandbox, and what its owner can do about it. */
import { existsSync, readFileSync } from 'node:fs';
import { findProgram } from './find-program.ts';

interface Host {
  platform: string;
  isRoot: boolean;
  hasBubblewrap: boolean;
  /** A file's text, or nothing if it is not there. */
  read(path: string): string | undefined;
}

function thisHost(): Host {
  return {
    platform: process.platform,
    isRoot: process.getuid?.() === 0,
    hasBubblewrap: findProgram('bwrap') !== undefined,
    read(path) {
      try {
        return readFileSync(path, 'utf8');
      } catch {
        return existsSync(path) ? '' : undefined;
      }
    },
  };
}

/** The cause and its remedy, as a clause. A container comes first, because its host's settings show inside it. */
export function obstacleOn({ platform, isRoot, hasBubblewrap, read }: Host = thisHost()): string {
  if (platform === 'darwin') return 'sandbox-exec does not start inside another sandbox, so run trueman outside any';
  if (platform !== 'linux') return `trueman has no sandbox for ${platform}`;
  const setting = (name: string): string | undefined => read(`/proc/sys/${name.replace('.', '/')}`)?.trim();
  const remedy = (name: string, value: number): string => `allow them with "sudo sysctl -w ${name}=${value}"`;
  const isContainer = ['/.dockerenv', '/run/.containerenv'].some((path) => read(path) !== undefined);
  if (isContainer && /^Seccomp:\s*2/m.test(read('/proc/self/status') ?? '')) {
    return (
      'this is a container with a seccomp profile, which by default forbids new namespaces; ' +
      'if the container is thrown away after the run, it can serve as the sandbox'
    );
  }
  if (setting('user.max_user_namespaces') === '0') {
    return `the kernel is set to allow no user namespaces; ${remedy('user.max_user_namespaces', 15000)}`;
  }
  if (!isRoot && setting('kernel.unprivileged_userns_clone') === '0') {
    return `the kernel is set to keep user namespaces for root; ${remedy('kernel.unprivileged_userns_clone', 1)}`;
  }
  if (!isRoot && setting('kernel.apparmor_restrict_unprivileged_userns') === '1') {
    const lifting = remedy('kernel.apparmor_restrict_unprivileged_userns', 0);
    return `AppArmor restricts user namespaces, as on Ubuntu 24.04; ${lifting}, or give bwrap an AppArmor profile with the rule "userns,"`;
  }
  return hasBubblewrap ? 'this host does not let bubblewrap make its namespaces' : 'install bubblewrap';
}
