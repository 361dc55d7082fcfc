/** A 997 around its AK segments, as an EDI provider would pass it on. */
export const reply997 = (body, sender = 'HALYARD') =>
  [
    `ISA*00*          *00*          *ZZ*DMCOGDEN       *ZZ*${sender.padEnd(15)}*261218*0945*U*00401*000000900*0*T*>`,
    `GS*FA*WAWF02*${sender}*20261218*0945*900*X*004010`,
    'ST*997*0001',
    ...body,
    `SE*${body.length + 2}*0001`,
    'GE*1*900',
    'IEA*1*000000900',
  ]
    .map((segment) => `${segment}~\n`)
    .join('');
