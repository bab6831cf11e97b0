import { describe, expect, test } from 'vitest';
import { collectSecrets } from '../../../src/spec/secrets/known.ts';
import { maskValue } from '../../../src/spec/secrets/mask.ts';

const masked = (value) => maskValue(value, ['conf'], collectSecrets([], []));
const fill = (value, secret) => JSON.parse(JSON.stringify(value).replaceAll('§', secret));

/** In each value, `§` marks the position of the secret. */
const COMMANDS = [
  'rabbitmqctl add_user shop §',
  'rabbitmqctl -n rabbit@a change_password "shop" \'§\' || true',
  'sh -c "rabbitmqctl add_user shop §" && echo "done"',
  'bash -c "rabbitmqctl add_user shop \\"§\\""',
  'rabbitmqctl add_user \\\n  shop \\\n  § 2>&1 >/dev/null',
  'redis-cli -h cache auth shop §',
  'redis-cli -h cache -a § ping',
  "valkey-cli ACL SETUSER shop on '>§' '~*'",
  'redis-cli CONFIG SET requirepass §',
  'mysqladmin -u root password §',
  "docker exec mysql sh -c 'mysql -uroot -p§ shop'",
  "mysql -e 'select 1; select 2' -p'§' shop",
  'mysql -p${ROOT:-§} shop',
  'echo shop:§ | sudo chpasswd -e',
  "printf 'a:§\\nb:§\\n' | chpasswd",
  'chpasswd <<< "shop:§"',
  'chpasswd <<END\nshop:§\nEND\necho a:b',
  'echo -n "§" | helm registry login ghcr.io -u me --password-stdin',
  "printf '%s' § |\n  kinit shop",
  'docker login -u me --password-stdin <<< §',
  'echo § > /run/db/password',
  'mc alias set --api S3v4 local http://minio:9000 root §',
  'mc admin user add local reader §',
  'htpasswd -cbB -C 10 /etc/nginx/users shop §',
  'htpasswd -nb shop § > users',
  'mosquitto_passwd -b users shop §',
  'vault login -no-print §',
  'vault operator unseal §',
  'neo4j-admin dbms set-initial-password § --require-password-change=false',
  'grafana cli admin reset-admin-password §',
  'etcdctl user add root:§',
  'useradd -m -p "$(openssl passwd -6 §)" shop',
  'openssl pkcs12 -export -passout pass:§',
  'sshpass -p § ssh -p 2222 host',
  'influx setup -u shop -p § -f',
  'rpk security user create shop -p §',
  'curl -su "shop:§" http://localhost',
  'curl --user=shop:§ http://localhost',
  `mongosh --eval 'db.auth("shop", "§")'`,
  ['rabbitmqctl', 'add_user', 'shop', '§'],
  ['CMD', 'redis-cli', 'AUTH', '§'],
  ['redis-cli', 'ACL', 'SETUSER', 'shop', 'on', '>§', '+@all'],
  ['sh', '-c', 'htpasswd -b users shop §'],
  { command: ['mc'], args: ['alias', 'set', 'local', 'http://minio', 'root', '§'] },
];
const FILES = [
  'FROM a\nARG TOKEN=§\nRUN make\n',
  'FROM a\nENV A=1 \\\n    DB_PASSWORD="§" \\\n    B=2\n',
  'FROM a\nENV MYSQL_ROOT_PASSWORD §\nARG NPM_TOKEN="§"\n',
  'FROM a\nHEALTHCHECK CMD ["redis-cli", "-a", "§", "ping"]\n',
  'FROM a\nCMD ["server", "--password", "§", "--port", "80"]\n',
  'FROM a\nCMD ["server", "--password=§"]\n',
  '[client]\nuser=root\npassword=§\n',
  '[db]\nhost = "a"\npassword = \'§\'\nauth = { user = "a", password = "§" }\n',
  '[databases]\nshop = host=db user=shop password=§ port=5432\n',
  "primary_conninfo = 'host=db password=§'\n",
  'default_user = shop\ndefault_pass = §\n',
  'url = postgres://shop:${LOGIN:-§}@db/shop\n',
  'db:5432:*:shop:§\n*:*:shop:admin:§\n',
  '"shop" "§"\n"admin" "§"\n',
  'shop:{SHA}§\n',
  'machine example.com login shop password §\n',
  'Server {\n  PlainLoginModule required\n  username="shop"\n  password="§"\n  user_shop="§";\n};\n',
  "CREATE ROLE shop LOGIN ENCRYPTED PASSWORD '§';\n",
  "create user shop\n  with password\n  '§';\n",
  "CREATE USER 'shop'@'%'\n  IDENTIFIED BY '§';\n",
  'CREATE USER shop IDENTIFIED BY §;\n',
  "SET PASSWORD FOR 'shop'@'%' = '§';\n",
  "CREATE LOGIN shop WITH PASSWORD = '§';\n",
  "INSERT INTO users (name, seen, password)\nVALUES ('a, b', now(), '§'), ('c', null, '§');\n",
];

describe('a secret is masked by its place', () => {
  test.each([...COMMANDS, ...FILES].map((value) => [value]))('%j', (value) => {
    for (const secret of ['Vb3nRt8w52', 'quince']) expect(masked(fill(value, secret))).toEqual(fill(value, '(masked)'));
  });

  test('the same word beside a secret stays readable in embedded YAML', () => {
    expect(masked('a: 1\nurl: mysql://mysql:mysql@db\n')).toBe('a: 1\nurl: mysql://mysql:(masked)@db\n');
  });

  test('a quoted password is masked with its spaces and separators', () => {
    expect(masked("rabbitmqctl add_user shop 'a b;c|d' && ls")).toBe("rabbitmqctl add_user shop '(masked)' && ls");
    expect(masked(['rabbitmqctl', 'add_user', 'shop', 'a b;c>(d'])).toEqual([
      'rabbitmqctl',
      'add_user',
      'shop',
      '(masked)',
    ]);
    expect(masked("ALTER ROLE a PASSWORD 'it''s mine';")).toBe("ALTER ROLE a PASSWORD '(masked)';");
  });

  test.each(
    [
      'rabbitmqctl add_user shop "$PASSWORD"',
      'rabbitmqctl add_user shop {{ $var.password }}',
      'rabbitmqctl set_permissions -p / shop ".*" ".*" ".*"',
      'redis-cli -p 6379 ping > /tmp/state',
      'mysql -h db -p shop',
      'htpasswd -c users shop',
      'vault login -method=userpass username=shop',
      'echo "shop:$(cat /run/login)" | chpasswd',
      'echo "shop:x:1000:1000::/home/shop:/bin/sh" | tee -a /etc/passwd',
      'echo "ready" | tee log',
      'mc alias set local http://minio:9000 $USER $KEY',
      'address fd00:1234:0:1:2\n',
      "INSERT INTO users (name, role) VALUES ('a', 'admin');",
      ['mongod', '--port', '27017'],
    ].map((value) => [value]),
  )('%j stays as it is', (value) => {
    expect(masked(value)).toEqual(value);
  });
});
