export const parseHTML = (): { document: Document } => ({ document });
