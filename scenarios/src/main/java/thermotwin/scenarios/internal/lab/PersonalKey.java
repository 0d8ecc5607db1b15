package thermotwin.scenarios.internal.lab;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.internal.FileFault;
import thermotwin.scenarios.internal.Disk;

/** A person's signing key and its certificates, as a PKCS#12 file holds them. */
public record PersonalKey(PrivateKey key, List<X509Certificate> chain) {
  private static final int RSA_BITS = 3072;
  private static final Duration LIFE = Duration.ofDays(3 * 365);
  private static final int LARGEST_FILE_BYTES = 1 << 20;

  /** Self-signed: it is the lab's list that vouches for it. */
  static PersonalKey make(String name, Instant now) {
    if (!name.strip().matches("[^\\p{Cc}]{1,64}")) {
      throw InputError.of("bad-name", "a name must be one line of 1 to 64 characters").exception();
    }
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(RSA_BITS);
      KeyPair pair = generator.generateKeyPair();
      X500Name subject =
          new X500NameBuilder().addRDN(BCStyle.CN, new DERUTF8String(name.strip())).build();
      // From the day before, since two laptops' clocks may differ.
      X509CertificateHolder certificate =
          new JcaX509v3CertificateBuilder(
                  subject,
                  new BigInteger(127, new SecureRandom()),
                  Date.from(now.minus(Duration.ofDays(1))),
                  Date.from(now.plus(LIFE)),
                  subject,
                  pair.getPublic())
              .addExtension(
                  Extension.keyUsage,
                  true,
                  new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))
              .build(new JcaContentSignerBuilder("SHA256withRSA").build(pair.getPrivate()));
      return new PersonalKey(
          pair.getPrivate(),
          List.of(new JcaX509CertificateConverter().getCertificate(certificate)));
    } catch (GeneralSecurityException | OperatorCreationException | IOException e) {
      throw new IllegalStateException("every Java platform has RSA", e);
    }
  }

  public static PersonalKey open(Path file, char[] password) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_FILE_BYTES);
    } catch (IOException e) {
      throw InputError.of("unreadable", "{cause}", FileFault.describe(e)).in(file).exception(e);
    }
    try {
      KeyStore store = load(bytes, password);
      List<PersonalKey> keys = new ArrayList<>();
      for (String alias : Collections.list(store.aliases())) {
        if (store.getKey(alias, password) instanceof PrivateKey key
            && store.getCertificateChain(alias) != null) {
          keys.add(
              new PersonalKey(
                  key,
                  Stream.of(store.getCertificateChain(alias))
                      .map(X509Certificate.class::cast)
                      .toList()));
        }
      }
      if (keys.size() != 1) {
        throw InputError.of(
                "not-one-key",
                "it holds {keys:count key|keys} with a certificate, and a personal key file holds one",
                keys.size())
            .in(file)
            .exception();
      }
      return keys.get(0);
    } catch (IOException | GeneralSecurityException e) {
      boolean wrong =
          e instanceof UnrecoverableKeyException
              || e.getCause() instanceof UnrecoverableKeyException;
      throw (wrong
              ? InputError.of("wrong-password", "the password is wrong")
              : InputError.of("not-a-key", "it is not a PKCS#12 key file"))
          .in(file)
          .exception(e);
    }
  }

  void save(Path file, char[] password) {
    if (password.length == 0
        || !StandardCharsets.US_ASCII.newEncoder().canEncode(CharBuffer.wrap(password))) {
      // Java 17 opens a PKCS#12 file with no other password.
      throw InputError.of(
              "bad-password", "a key needs a password of ASCII letters, digits and signs")
          .exception();
    } else if (Files.exists(file)) {
      throw InputError.of("exists", "it exists already, and a key is never overwritten")
          .in(file)
          .exception();
    }
    Disk.write(
        file.toAbsolutePath().resolveSibling(""),
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("key", key, password, chain.toArray(X509Certificate[]::new));
            store.store(bytes, password);
          } catch (GeneralSecurityException e) {
            throw new IOException(e.getMessage(), e);
          }
          if (Files.createFile(file)
              .getFileSystem()
              .supportedFileAttributeViews()
              .contains("posix")) {
            // As far as the disk can: a memory stick has no owners.
            boolean unused =
                file.toFile().setReadable(false, false) && file.toFile().setReadable(true, true);
          }
          Files.write(file, bytes.toByteArray());
        });
  }

  X509Certificate certificate() {
    return chain.get(0);
  }

  String name() {
    return nameIn(certificate());
  }

  String sha256() {
    return sha256(certificate());
  }

  /** Never the private key. */
  @Override
  public String toString() {
    return name();
  }

  static String nameIn(X509Certificate certificate) {
    X500Name subject = X500Name.getInstance(certificate.getSubjectX500Principal().getEncoded());
    return Stream.of(subject.getRDNs(BCStyle.CN))
        .flatMap(part -> Stream.of(part.getTypesAndValues()))
        .filter(part -> part.getType().equals(BCStyle.CN) && part.getValue() instanceof ASN1String)
        .map(part -> ((ASN1String) part.getValue()).getString())
        .findFirst()
        .orElse(subject.toString());
  }

  static String sha256(X509Certificate certificate) {
    try {
      return Digests.sha256(certificate.getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("a certificate that was read can be written", e);
    }
  }

  private static KeyStore load(byte[] bytes, char[] password)
      throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(new ByteArrayInputStream(bytes), password);
    return store;
  }
}
