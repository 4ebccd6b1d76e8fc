/** The projects of the public corpus that are written in ICU1. */
export const ICU1_PROJECTS = [
  { name: 'overseerr', dialect: 'formatjs' },
  { name: 'cloudscape', dialect: 'formatjs' },
  { name: 'ipfs-webui', dialect: 'icu' },
  { name: 'lighthouse', dialect: 'formatjs', tags: false },
  { name: 'matters-web', dialect: 'formatjs' },
  { name: 'nginx-proxy-manager', dialect: 'formatjs' },
  { name: 'zulip-flutter', dialect: 'flutter' },
  { name: 'beszel', dialect: 'lingui' },
  { name: 'mojito', dialect: 'formatjs' },
  { name: 'jenkins-2015', dialect: 'java' },
  { name: 'otp-react-redux', dialect: 'formatjs' },
  { name: 'symfony-demo', dialect: 'icu' },
];

export const dialectFlags = ({ dialect, tags }) =>
  `--dialect ${dialect}${tags === false ? ' --no-tags' : ''}`;
