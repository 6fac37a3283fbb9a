import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Ports {
  http: number;
  tcp: number;
}

/** The password of the user `reader`. */
export const PASSWORD = 'p&ss:wörd/42';

const PROFILES = {
  default: '',
  reader: '<readonly>2</readonly>',
  locked: '<readonly>1</readonly>',
  // Such a user would be given the rows of the living shards as if they were all.
  lenient: '<readonly>2</readonly><skip_unavailable_shards>1</skip_unavailable_shards>',
  stubborn: '<readonly>1</readonly><skip_unavailable_shards>1</skip_unavailable_shards>',
};

function usersXml(): string {
  const profiles = Object.entries(PROFILES).map(
    ([name, settings]) =>
      `<${name}><add_http_cors_header>1</add_http_cors_header>${settings}</${name}>`,
  );
  const users = Object.keys(PROFILES).map(
    (name) => `<${name}>
      <password><![CDATA[${name === 'reader' ? PASSWORD : ''}]]></password>
      <networks><ip>127.0.0.1</ip></networks>
      <profile>${name}</profile>
      <quota>default</quota>
    </${name}>`,
  );
  return `<yandex>
    <profiles>${profiles.join('')}</profiles>
    <users>${users.join('')}</users>
    <quotas><default/></quotas>
  </yandex>`;
}

/** Writes the settings of one server of the cluster `lab`, and returns their path. */
export function writeConfig(folder: string, own: Ports, cluster: readonly Ports[]): string {
  const shards = cluster.map(
    ({ tcp }) => `<shard><replica><host>127.0.0.1</host><port>${tcp}</port></replica></shard>`,
  );
  const config = `<yandex>
    <logger><level>error</level><log>${join(folder, 'server.log')}</log></logger>
    <listen_host>127.0.0.1</listen_host>
    <http_port>${own.http}</http_port>
    <tcp_port>${own.tcp}</tcp_port>
    <path>${folder}/data/</path>
    <tmp_path>${folder}/tmp/</tmp_path>
    <users_config>${join(folder, 'users.xml')}</users_config>
    <mark_cache_size>${2 ** 28}</mark_cache_size>
    <timezone>UTC</timezone>
    <remote_servers><lab>${shards.join('')}</lab></remote_servers>
  </yandex>`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'users.xml'), usersXml());
  writeFileSync(join(folder, 'config.xml'), config);
  return join(folder, 'config.xml');
}
