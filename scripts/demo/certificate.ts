/** A PDF of one page, in base64. The lines are in Latin-1, and hold no backslash or unmatched bracket. */
export function writeCertificate(title: string, lines: string[]): string {
  const text = [...lines, '', 'Datos inventados, sin validez'].map((line) => `(${line}) '`).join(' ');
  const content = `BT /F 22 Tf 72 700 Td (${title}) Tj /F 14 Tf 28 TL T* ${text} ET`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F 4 0 R >> >> /Contents 5 0 R >>',
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
  ];
  const size = objects.length + 1;
  let [file, index] = ['%PDF-1.4\n', `xref\n0 ${size}\n0000000000 65535 f \n`];
  for (const [at, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + end, 'latin1').toString('base64');
}
