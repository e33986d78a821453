package Derivation is
   type Shape is tagged null record;
   type Lock is tagged limited null record;
   type Plain is null record;
   type Pet is interface;
   type Device is limited interface;
   type Shared is synchronized interface;
   type Worker is task interface;
   type Guard is protected interface;

   type Circle is new Shape with null record;
   type Bare is new Shape;  -- error: illegal-derivation 3.4(5)
   type Wider is new Plain with null record;  -- error: illegal-derivation 3.4(5)
   type Any is new Shape'Class with null record;  -- error: illegal-derivation 3.9.1(3)
   type Latch is limited new Lock with null record;
   type Stuck is limited new Shape with null record;  -- error: illegal-derivation 3.4(5.1)
   type Count is abstract new Integer;  -- error: illegal-derivation 3.9.3(2)
   type Cell is new Shared with null record;  -- error: illegal-derivation 3.9.1(3)

   type Mascot is new Shape and Pet and Device with null record;
   type Twin is new Shape and Circle with null record;  -- error: illegal-derivation 3.9.4(11)
   type Kennel is new Lock and Pet with null record;  -- error: illegal-derivation 3.9.4(12)
   type Robot is limited interface and Pet;  -- error: illegal-derivation 3.9.4(12)
   type Runner is task interface and Shared and Device;
   type Loose is limited interface and Worker;  -- error: illegal-derivation 3.9.4(13)
   type Mixed is task interface and Guard;  -- error: illegal-derivation 3.9.4(14)
   type Open is interface and Shared;  -- error: illegal-derivation 3.9.4(15)
   type Board is new Lock and Shared with null record;  -- error: illegal-derivation 3.9.4(15)
   task type Porter is new Worker and Shared with
   end Porter;
   task type Sentry is new Guard with  -- error: illegal-derivation 3.9.4(14)
   end Sentry;
   protected type Cage is new Pet with  -- error: illegal-derivation 3.9.4(12)
   end Cage;
   protected Vault is new Lock with  -- error: illegal-derivation 3.9.4(11)
   end Vault;
end Derivation;

package Too_Early is
   type Key is private;
   type Keys is array (1 .. 2) of Key;
   type Spare is new Key;  -- error: premature-use 3.4(4)
   type Ring is new Keys;  -- error: premature-use 3.4(4)
   type Base is tagged private;
   type Heir is new Base with private;
   type Secret is private;
private
   type Key is new Integer;
   type Copy is new Keys;
   type Base is tagged null record;
   type Heir is new Base with null record;
   type Secret is tagged null record;
end Too_Early;

package Too_Early.Child is
   type Spare is new Key;
   type Leak is new Secret;  -- error: illegal-derivation 7.3(7)
end Too_Early.Child;

with Too_Early;
package Elsewhere is
   type Alias is new Too_Early.Secret;
   type Any is access Too_Early.Secret'Class;  -- error: illegal-attribute 7.3.1(9)
end Elsewhere;
