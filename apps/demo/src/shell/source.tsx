import { Code } from './code';

const texts = import.meta.glob<string>(['/src/pages/**/*.tsx', '/server/**/*.ts', '/shared/*.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

export default function Source({ files }: { files: string[] }) {
  return (
    <div className="stack">
      {files.map((file) => (
        <section key={file} className="box">
          <h2>{file}</h2>
          <Code code={texts[`/${file}`]!} label={file} />
        </section>
      ))}
    </div>
  );
}
